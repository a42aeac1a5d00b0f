import('i18n').gettext('gridform', preset: 'glib')
