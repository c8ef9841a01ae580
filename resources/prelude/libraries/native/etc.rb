Fixtura::Outside.refuse(Etc.singleton_class, %i[getlogin getpwnam getpwuid getgrnam getgrgid passwd group])
