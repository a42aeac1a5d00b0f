datadir = get_option('datadir')
install_subdir('examples', install_dir: datadir / 'gridform')
install_data('template.lua', install_dir: datadir / 'gridform')
subdir('scripts')
install_man('gridform-cli.1')

# The unit tests open the examples from these, with or without the window.
gnome = import('gnome')
resources = gnome.compile_resources('resources', 'gridform.gresource.xml', c_name: 'gf')

if not gtk.found()
  subdir_done()
endif

id = 'org.gridform.Gridform'
install_man('gridform.1')
install_data('icons/scalable/apps' / id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
# For a window that runs from the build folder.
schemas = gnome.compile_schemas(build_by_default: true, depend_files: id + '.gschema.xml')

foreach kind : [['desktop', '.desktop', 'applications'], ['xml', '.metainfo.xml', 'metainfo']]
  i18n.merge_file(
    type: kind[0],
    input: id + kind[1] + '.in',
    output: id + kind[1],
    po_dir: '../po',
    install: true,
    install_dir: datadir / kind[2],
  )
endforeach

gnome.post_install(glib_compile_schemas: true, gtk_update_icon_cache: true)
