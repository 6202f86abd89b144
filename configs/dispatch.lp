\ Three power stations and a battery meet each hour's demand of a repeating day at the least cost.
\ The coal station changes its output slowly, and the day's emissions are capped. Demand is in MW,
\ after solar power. The numbers are made up.
Minimize
 cost: 32 coal1 + 58 gas1 + 140 peaker1 + 1.5 discharge1 + 32 coal2 + 58 gas2 + 140 peaker2
   + 1.5 discharge2 + 32 coal3 + 58 gas3 + 140 peaker3 + 1.5 discharge3 + 32 coal4 + 58 gas4
   + 140 peaker4 + 1.5 discharge4 + 32 coal5 + 58 gas5 + 140 peaker5 + 1.5 discharge5 + 32 coal6
   + 58 gas6 + 140 peaker6 + 1.5 discharge6 + 32 coal7 + 58 gas7 + 140 peaker7 + 1.5 discharge7
   + 32 coal8 + 58 gas8 + 140 peaker8 + 1.5 discharge8 + 32 coal9 + 58 gas9 + 140 peaker9
   + 1.5 discharge9 + 32 coal10 + 58 gas10 + 140 peaker10 + 1.5 discharge10 + 32 coal11 + 58 gas11
   + 140 peaker11 + 1.5 discharge11 + 32 coal12 + 58 gas12 + 140 peaker12 + 1.5 discharge12
   + 32 coal13 + 58 gas13 + 140 peaker13 + 1.5 discharge13 + 32 coal14 + 58 gas14 + 140 peaker14
   + 1.5 discharge14 + 32 coal15 + 58 gas15 + 140 peaker15 + 1.5 discharge15 + 32 coal16 + 58 gas16
   + 140 peaker16 + 1.5 discharge16 + 32 coal17 + 58 gas17 + 140 peaker17 + 1.5 discharge17
   + 32 coal18 + 58 gas18 + 140 peaker18 + 1.5 discharge18 + 32 coal19 + 58 gas19 + 140 peaker19
   + 1.5 discharge19 + 32 coal20 + 58 gas20 + 140 peaker20 + 1.5 discharge20 + 32 coal21 + 58 gas21
   + 140 peaker21 + 1.5 discharge21 + 32 coal22 + 58 gas22 + 140 peaker22 + 1.5 discharge22
   + 32 coal23 + 58 gas23 + 140 peaker23 + 1.5 discharge23 + 32 coal24 + 58 gas24 + 140 peaker24
   + 1.5 discharge24
Subject To
 demand1: coal1 + gas1 + peaker1 + discharge1 - charge1 >= 310
 battery1: stored1 - 0.995 stored24 - 0.92 charge1 + 1.08 discharge1 = 0
 ramp_up1: coal1 - coal24 <= 35
 ramp_down1: coal24 - coal1 <= 45
 demand2: coal2 + gas2 + peaker2 + discharge2 - charge2 >= 290
 battery2: stored2 - 0.995 stored1 - 0.92 charge2 + 1.08 discharge2 = 0
 ramp_up2: coal2 - coal1 <= 35
 ramp_down2: coal1 - coal2 <= 45
 demand3: coal3 + gas3 + peaker3 + discharge3 - charge3 >= 280
 battery3: stored3 - 0.995 stored2 - 0.92 charge3 + 1.08 discharge3 = 0
 ramp_up3: coal3 - coal2 <= 35
 ramp_down3: coal2 - coal3 <= 45
 demand4: coal4 + gas4 + peaker4 + discharge4 - charge4 >= 275
 battery4: stored4 - 0.995 stored3 - 0.92 charge4 + 1.08 discharge4 = 0
 ramp_up4: coal4 - coal3 <= 35
 ramp_down4: coal3 - coal4 <= 45
 demand5: coal5 + gas5 + peaker5 + discharge5 - charge5 >= 285
 battery5: stored5 - 0.995 stored4 - 0.92 charge5 + 1.08 discharge5 = 0
 ramp_up5: coal5 - coal4 <= 35
 ramp_down5: coal4 - coal5 <= 45
 demand6: coal6 + gas6 + peaker6 + discharge6 - charge6 >= 330
 battery6: stored6 - 0.995 stored5 - 0.92 charge6 + 1.08 discharge6 = 0
 ramp_up6: coal6 - coal5 <= 35
 ramp_down6: coal5 - coal6 <= 45
 demand7: coal7 + gas7 + peaker7 + discharge7 - charge7 >= 405
 battery7: stored7 - 0.995 stored6 - 0.92 charge7 + 1.08 discharge7 = 0
 ramp_up7: coal7 - coal6 <= 35
 ramp_down7: coal6 - coal7 <= 45
 demand8: coal8 + gas8 + peaker8 + discharge8 - charge8 >= 455
 battery8: stored8 - 0.995 stored7 - 0.92 charge8 + 1.08 discharge8 = 0
 ramp_up8: coal8 - coal7 <= 35
 ramp_down8: coal7 - coal8 <= 45
 demand9: coal9 + gas9 + peaker9 + discharge9 - charge9 >= 430
 battery9: stored9 - 0.995 stored8 - 0.92 charge9 + 1.08 discharge9 = 0
 ramp_up9: coal9 - coal8 <= 35
 ramp_down9: coal8 - coal9 <= 45
 demand10: coal10 + gas10 + peaker10 + discharge10 - charge10 >= 350
 battery10: stored10 - 0.995 stored9 - 0.92 charge10 + 1.08 discharge10 = 0
 ramp_up10: coal10 - coal9 <= 35
 ramp_down10: coal9 - coal10 <= 45
 demand11: coal11 + gas11 + peaker11 + discharge11 - charge11 >= 275
 battery11: stored11 - 0.995 stored10 - 0.92 charge11 + 1.08 discharge11 = 0
 ramp_up11: coal11 - coal10 <= 35
 ramp_down11: coal10 - coal11 <= 45
 demand12: coal12 + gas12 + peaker12 + discharge12 - charge12 >= 230
 battery12: stored12 - 0.995 stored11 - 0.92 charge12 + 1.08 discharge12 = 0
 ramp_up12: coal12 - coal11 <= 35
 ramp_down12: coal11 - coal12 <= 45
 demand13: coal13 + gas13 + peaker13 + discharge13 - charge13 >= 210
 battery13: stored13 - 0.995 stored12 - 0.92 charge13 + 1.08 discharge13 = 0
 ramp_up13: coal13 - coal12 <= 35
 ramp_down13: coal12 - coal13 <= 45
 demand14: coal14 + gas14 + peaker14 + discharge14 - charge14 >= 220
 battery14: stored14 - 0.995 stored13 - 0.92 charge14 + 1.08 discharge14 = 0
 ramp_up14: coal14 - coal13 <= 35
 ramp_down14: coal13 - coal14 <= 45
 demand15: coal15 + gas15 + peaker15 + discharge15 - charge15 >= 275
 battery15: stored15 - 0.995 stored14 - 0.92 charge15 + 1.08 discharge15 = 0
 ramp_up15: coal15 - coal14 <= 35
 ramp_down15: coal14 - coal15 <= 45
 demand16: coal16 + gas16 + peaker16 + discharge16 - charge16 >= 365
 battery16: stored16 - 0.995 stored15 - 0.92 charge16 + 1.08 discharge16 = 0
 ramp_up16: coal16 - coal15 <= 35
 ramp_down16: coal15 - coal16 <= 45
 demand17: coal17 + gas17 + peaker17 + discharge17 - charge17 >= 500
 battery17: stored17 - 0.995 stored16 - 0.92 charge17 + 1.08 discharge17 = 0
 ramp_up17: coal17 - coal16 <= 35
 ramp_down17: coal16 - coal17 <= 45
 demand18: coal18 + gas18 + peaker18 + discharge18 - charge18 >= 640
 battery18: stored18 - 0.995 stored17 - 0.92 charge18 + 1.08 discharge18 = 0
 ramp_up18: coal18 - coal17 <= 35
 ramp_down18: coal17 - coal18 <= 45
 demand19: coal19 + gas19 + peaker19 + discharge19 - charge19 >= 700
 battery19: stored19 - 0.995 stored18 - 0.92 charge19 + 1.08 discharge19 = 0
 ramp_up19: coal19 - coal18 <= 35
 ramp_down19: coal18 - coal19 <= 45
 demand20: coal20 + gas20 + peaker20 + discharge20 - charge20 >= 670
 battery20: stored20 - 0.995 stored19 - 0.92 charge20 + 1.08 discharge20 = 0
 ramp_up20: coal20 - coal19 <= 35
 ramp_down20: coal19 - coal20 <= 45
 demand21: coal21 + gas21 + peaker21 + discharge21 - charge21 >= 590
 battery21: stored21 - 0.995 stored20 - 0.92 charge21 + 1.08 discharge21 = 0
 ramp_up21: coal21 - coal20 <= 35
 ramp_down21: coal20 - coal21 <= 45
 demand22: coal22 + gas22 + peaker22 + discharge22 - charge22 >= 490
 battery22: stored22 - 0.995 stored21 - 0.92 charge22 + 1.08 discharge22 = 0
 ramp_up22: coal22 - coal21 <= 35
 ramp_down22: coal21 - coal22 <= 45
 demand23: coal23 + gas23 + peaker23 + discharge23 - charge23 >= 410
 battery23: stored23 - 0.995 stored22 - 0.92 charge23 + 1.08 discharge23 = 0
 ramp_up23: coal23 - coal22 <= 35
 ramp_down23: coal22 - coal23 <= 45
 demand24: coal24 + gas24 + peaker24 + discharge24 - charge24 >= 350
 battery24: stored24 - 0.995 stored23 - 0.92 charge24 + 1.08 discharge24 = 0
 ramp_up24: coal24 - coal23 <= 35
 ramp_down24: coal23 - coal24 <= 45
 emissions: 0.95 coal1 + 0.37 gas1 + 0.6 peaker1 + 0.95 coal2 + 0.37 gas2 + 0.6 peaker2
   + 0.95 coal3 + 0.37 gas3 + 0.6 peaker3 + 0.95 coal4 + 0.37 gas4 + 0.6 peaker4 + 0.95 coal5
   + 0.37 gas5 + 0.6 peaker5 + 0.95 coal6 + 0.37 gas6 + 0.6 peaker6 + 0.95 coal7 + 0.37 gas7
   + 0.6 peaker7 + 0.95 coal8 + 0.37 gas8 + 0.6 peaker8 + 0.95 coal9 + 0.37 gas9 + 0.6 peaker9
   + 0.95 coal10 + 0.37 gas10 + 0.6 peaker10 + 0.95 coal11 + 0.37 gas11 + 0.6 peaker11
   + 0.95 coal12 + 0.37 gas12 + 0.6 peaker12 + 0.95 coal13 + 0.37 gas13 + 0.6 peaker13
   + 0.95 coal14 + 0.37 gas14 + 0.6 peaker14 + 0.95 coal15 + 0.37 gas15 + 0.6 peaker15
   + 0.95 coal16 + 0.37 gas16 + 0.6 peaker16 + 0.95 coal17 + 0.37 gas17 + 0.6 peaker17
   + 0.95 coal18 + 0.37 gas18 + 0.6 peaker18 + 0.95 coal19 + 0.37 gas19 + 0.6 peaker19
   + 0.95 coal20 + 0.37 gas20 + 0.6 peaker20 + 0.95 coal21 + 0.37 gas21 + 0.6 peaker21
   + 0.95 coal22 + 0.37 gas22 + 0.6 peaker22 + 0.95 coal23 + 0.37 gas23 + 0.6 peaker23
   + 0.95 coal24 + 0.37 gas24 + 0.6 peaker24 <= 7400
Bounds
 coal1 <= 380
 gas1 <= 160
 stored1 <= 400
 coal2 <= 380
 gas2 <= 160
 stored2 <= 400
 coal3 <= 380
 gas3 <= 160
 stored3 <= 400
 coal4 <= 380
 gas4 <= 160
 stored4 <= 400
 coal5 <= 380
 gas5 <= 160
 stored5 <= 400
 coal6 <= 380
 gas6 <= 160
 stored6 <= 400
 coal7 <= 380
 gas7 <= 160
 stored7 <= 400
 coal8 <= 380
 gas8 <= 160
 stored8 <= 400
 coal9 <= 380
 gas9 <= 160
 stored9 <= 400
 coal10 <= 380
 gas10 <= 160
 stored10 <= 400
 coal11 <= 380
 gas11 <= 160
 stored11 <= 400
 coal12 <= 380
 gas12 <= 160
 stored12 <= 400
 coal13 <= 380
 gas13 <= 160
 stored13 <= 400
 coal14 <= 380
 gas14 <= 160
 stored14 <= 400
 coal15 <= 380
 gas15 <= 160
 stored15 <= 400
 coal16 <= 380
 gas16 <= 160
 stored16 <= 400
 coal17 <= 380
 gas17 <= 160
 stored17 <= 400
 coal18 <= 380
 gas18 <= 160
 stored18 <= 400
 coal19 <= 380
 gas19 <= 160
 stored19 <= 400
 coal20 <= 380
 gas20 <= 160
 stored20 <= 400
 coal21 <= 380
 gas21 <= 160
 stored21 <= 400
 coal22 <= 380
 gas22 <= 160
 stored22 <= 400
 coal23 <= 380
 gas23 <= 160
 stored23 <= 400
 coal24 <= 380
 gas24 <= 160
 stored24 <= 400
End
