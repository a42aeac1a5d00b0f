[M2]
#R LifeHistory
1 1 3 1 2
1 5 0 4 0
2 1 2 0 0
