# The copies are for programs that run from the build folder.
foreach name : ['close-ranks', 'gather', 'halfway', 'luminous', 'meet', 'oblivious', 'see-all', 'sweep-room']
  configure_file(input: name + '.lua', output: name + '.lua', copy: true, install_dir: datadir / 'gridform/scripts')
endforeach
