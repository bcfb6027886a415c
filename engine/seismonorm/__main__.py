from seismonorm.cli import main

main()
