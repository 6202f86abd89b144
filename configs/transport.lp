\ Five dairies supply eleven towns at the least cost. A tonne costs its distance in km, and 1% of it
\ spoils in every 10 km. The numbers are made up.
Minimize
 cost: 21 ship1_1 + 25 ship1_2 + 46 ship1_3 + 85 ship1_4 + 43 ship1_5 + 71 ship1_6 + 75 ship1_7
   + 78 ship1_8 + 103 ship1_9 + 95 ship1_10 + 29 ship1_11 + 72 ship2_1 + 40 ship2_2 + 25 ship2_3
   + 29 ship2_4 + 67 ship2_5 + 55 ship2_6 + 107 ship2_7 + 84 ship2_8 + 86 ship2_9 + 53 ship2_10
   + 43 ship2_11 + 43 ship3_1 + 52 ship3_2 + 27 ship3_3 + 58 ship3_4 + 21 ship3_5 + 22 ship3_6
   + 57 ship3_7 + 35 ship3_8 + 53 ship3_9 + 53 ship3_10 + 22 ship3_11 + 46 ship4_1 + 81 ship4_2
   + 68 ship4_3 + 100 ship4_4 + 27 ship4_5 + 54 ship4_6 + 14 ship4_7 + 30 ship4_8 + 66 ship4_9
   + 88 ship4_10 + 54 ship4_11 + 94 ship5_1 + 96 ship5_2 + 61 ship5_3 + 55 ship5_4 + 68 ship5_5
   + 29 ship5_6 + 86 ship5_7 + 46 ship5_8 + 18 ship5_9 + 26 ship5_10 + 71 ship5_11
Subject To
 dairy1: ship1_1 + ship1_2 + ship1_3 + ship1_4 + ship1_5 + ship1_6 + ship1_7 + ship1_8 + ship1_9
   + ship1_10 + ship1_11 <= 260
 dairy2: ship2_1 + ship2_2 + ship2_3 + ship2_4 + ship2_5 + ship2_6 + ship2_7 + ship2_8 + ship2_9
   + ship2_10 + ship2_11 <= 190
 dairy3: ship3_1 + ship3_2 + ship3_3 + ship3_4 + ship3_5 + ship3_6 + ship3_7 + ship3_8 + ship3_9
   + ship3_10 + ship3_11 <= 300
 dairy4: ship4_1 + ship4_2 + ship4_3 + ship4_4 + ship4_5 + ship4_6 + ship4_7 + ship4_8 + ship4_9
   + ship4_10 + ship4_11 <= 170
 dairy5: ship5_1 + ship5_2 + ship5_3 + ship5_4 + ship5_5 + ship5_6 + ship5_7 + ship5_8 + ship5_9
   + ship5_10 + ship5_11 <= 220
 town1: 0.979 ship1_1 + 0.928 ship2_1 + 0.957 ship3_1 + 0.954 ship4_1 + 0.906 ship5_1 >= 85
 town2: 0.975 ship1_2 + 0.96 ship2_2 + 0.948 ship3_2 + 0.919 ship4_2 + 0.904 ship5_2 >= 60
 town3: 0.954 ship1_3 + 0.975 ship2_3 + 0.973 ship3_3 + 0.932 ship4_3 + 0.939 ship5_3 >= 120
 town4: 0.915 ship1_4 + 0.971 ship2_4 + 0.942 ship3_4 + 0.9 ship4_4 + 0.945 ship5_4 >= 70
 town5: 0.957 ship1_5 + 0.933 ship2_5 + 0.979 ship3_5 + 0.973 ship4_5 + 0.932 ship5_5 >= 95
 town6: 0.929 ship1_6 + 0.945 ship2_6 + 0.978 ship3_6 + 0.946 ship4_6 + 0.971 ship5_6 >= 110
 town7: 0.925 ship1_7 + 0.893 ship2_7 + 0.943 ship3_7 + 0.986 ship4_7 + 0.914 ship5_7 >= 45
 town8: 0.922 ship1_8 + 0.916 ship2_8 + 0.965 ship3_8 + 0.97 ship4_8 + 0.954 ship5_8 >= 90
 town9: 0.897 ship1_9 + 0.914 ship2_9 + 0.947 ship3_9 + 0.934 ship4_9 + 0.982 ship5_9 >= 65
 town10: 0.905 ship1_10 + 0.947 ship2_10 + 0.947 ship3_10 + 0.912 ship4_10 + 0.974 ship5_10 >= 80
 town11: 0.971 ship1_11 + 0.957 ship2_11 + 0.978 ship3_11 + 0.946 ship4_11 + 0.929 ship5_11 >= 105
End
