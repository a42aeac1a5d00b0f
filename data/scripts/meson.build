# The copies are for programs that run from the build folder.
foreach name : ['close-ranks', 'luminous', 'meet', 'oblivious']
  configure_file(input: name + '.lua', output: name + '.lua', copy: true, install_dir: datadir / 'gridform/scripts')
endforeach
