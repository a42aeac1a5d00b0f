resources = import('gnome').compile_resources('resources', 'gridform.gresource.xml', c_name: 'gf')
