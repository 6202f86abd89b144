\ Six months of a small factory, made up for the demo: make and store four products at least cost.
Minimize
 cost:
  + 4 bolts1 + 5 nuts1 + 4 hinges1 + 10 clamps1 + 12 overtime1
  + 0.3 bolts_stock1 + 0.3 nuts_stock1 + 0.2 hinges_stock1 + 0.2 clamps_stock1
  + 5 bolts2 + 5 nuts2 + 3 hinges2 + 10 clamps2 + 12 overtime2
  + 0.3 bolts_stock2 + 0.3 nuts_stock2 + 0.2 hinges_stock2 + 0.2 clamps_stock2
  + 6 bolts3 + 6 nuts3 + 4 hinges3 + 8 clamps3 + 12 overtime3
  + 0.3 bolts_stock3 + 0.3 nuts_stock3 + 0.2 hinges_stock3 + 0.2 clamps_stock3
  + 4 bolts4 + 6 nuts4 + 3 hinges4 + 8 clamps4 + 12 overtime4
  + 0.3 bolts_stock4 + 0.3 nuts_stock4 + 0.2 hinges_stock4 + 0.2 clamps_stock4
  + 6 bolts5 + 6 nuts5 + 4 hinges5 + 8 clamps5 + 12 overtime5
  + 0.3 bolts_stock5 + 0.3 nuts_stock5 + 0.2 hinges_stock5 + 0.2 clamps_stock5
  + 4 bolts6 + 6 nuts6 + 4 hinges6 + 10 clamps6 + 12 overtime6
  + 0.3 bolts_stock6 + 0.3 nuts_stock6 + 0.2 hinges_stock6 + 0.2 clamps_stock6
Subject To
 bolts_demand1: bolts1 - bolts_stock1 = 23
 nuts_demand1: nuts1 - nuts_stock1 = 17
 hinges_demand1: hinges1 - hinges_stock1 = 24
 clamps_demand1: clamps1 - clamps_stock1 = 15
 press1: 1.5 bolts1 + 0.5 nuts1 + 1.5 hinges1 + 2 clamps1 - overtime1 <= 187
 lathe1: 0.8 bolts1 + 0.8 nuts1 + 0.8 hinges1 + 2.5 clamps1 <= 196
 store1: bolts_stock1 + nuts_stock1 + hinges_stock1 + clamps_stock1 <= 70
 bolts_demand2: bolts2 + bolts_stock1 - bolts_stock2 = 29
 nuts_demand2: nuts2 + nuts_stock1 - nuts_stock2 = 29
 hinges_demand2: hinges2 + hinges_stock1 - hinges_stock2 = 26
 clamps_demand2: clamps2 + clamps_stock1 - clamps_stock2 = 33
 press2: 1.5 bolts2 + 0.5 nuts2 + 1.5 hinges2 + 2 clamps2 - overtime2 <= 187
 lathe2: 0.8 bolts2 + 0.8 nuts2 + 0.8 hinges2 + 2.5 clamps2 <= 196
 store2: bolts_stock2 + nuts_stock2 + hinges_stock2 + clamps_stock2 <= 70
 bolts_demand3: bolts3 + bolts_stock2 - bolts_stock3 = 38
 nuts_demand3: nuts3 + nuts_stock2 - nuts_stock3 = 34
 hinges_demand3: hinges3 + hinges_stock2 - hinges_stock3 = 38
 clamps_demand3: clamps3 + clamps_stock2 - clamps_stock3 = 39
 press3: 1.5 bolts3 + 0.5 nuts3 + 1.5 hinges3 + 2 clamps3 - overtime3 <= 187
 lathe3: 0.8 bolts3 + 0.8 nuts3 + 0.8 hinges3 + 2.5 clamps3 <= 196
 store3: bolts_stock3 + nuts_stock3 + hinges_stock3 + clamps_stock3 <= 70
 bolts_demand4: bolts4 + bolts_stock3 - bolts_stock4 = 35
 nuts_demand4: nuts4 + nuts_stock3 - nuts_stock4 = 37
 hinges_demand4: hinges4 + hinges_stock3 - hinges_stock4 = 39
 clamps_demand4: clamps4 + clamps_stock3 - clamps_stock4 = 38
 press4: 1.5 bolts4 + 0.5 nuts4 + 1.5 hinges4 + 2 clamps4 - overtime4 <= 187
 lathe4: 0.8 bolts4 + 0.8 nuts4 + 0.8 hinges4 + 2.5 clamps4 <= 196
 store4: bolts_stock4 + nuts_stock4 + hinges_stock4 + clamps_stock4 <= 70
 bolts_demand5: bolts5 + bolts_stock4 - bolts_stock5 = 36
 nuts_demand5: nuts5 + nuts_stock4 - nuts_stock5 = 37
 hinges_demand5: hinges5 + hinges_stock4 - hinges_stock5 = 36
 clamps_demand5: clamps5 + clamps_stock4 - clamps_stock5 = 49
 press5: 1.5 bolts5 + 0.5 nuts5 + 1.5 hinges5 + 2 clamps5 - overtime5 <= 187
 lathe5: 0.8 bolts5 + 0.8 nuts5 + 0.8 hinges5 + 2.5 clamps5 <= 196
 store5: bolts_stock5 + nuts_stock5 + hinges_stock5 + clamps_stock5 <= 70
 bolts_demand6: bolts6 + bolts_stock5 - bolts_stock6 = 48
 nuts_demand6: nuts6 + nuts_stock5 - nuts_stock6 = 55
 hinges_demand6: hinges6 + hinges_stock5 - hinges_stock6 = 50
 clamps_demand6: clamps6 + clamps_stock5 - clamps_stock6 = 44
 press6: 1.5 bolts6 + 0.5 nuts6 + 1.5 hinges6 + 2 clamps6 - overtime6 <= 187
 lathe6: 0.8 bolts6 + 0.8 nuts6 + 0.8 hinges6 + 2.5 clamps6 <= 196
 store6: bolts_stock6 + nuts_stock6 + hinges_stock6 + clamps_stock6 <= 70
End
