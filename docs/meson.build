install_subdir('.', install_dir: datadir / 'doc/gridform', exclude_files: 'meson.build', strip_directory: true)
