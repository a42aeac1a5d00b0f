i18n.gettext(
  'gridform',
  preset: 'glib',
  args: ['--no-location', '--add-comments=Translators', '--copyright-holder=the Gridform developers'],
)
