\ The cheapest day's food that meets seven needs and weighs at most 1.2 kg. Amounts are in 100 g,
\ and the needs in kcal, g or mg. The numbers are made up, but plausible.
Minimize
 cost: 0.25 oats + 0.3 bread + 0.11 milk + 1.1 cheese + 0.55 eggs + 0.35 lentils + 0.12 potatoes
   + 0.15 cabbage + 0.28 oranges + 1.2 sardines + 0.6 peanuts + 0.3 oil
Subject To
 energy: 380 oats + 250 bread + 64 milk + 400 cheese + 145 eggs + 340 lentils + 77 potatoes
   + 25 cabbage + 47 oranges + 210 sardines + 570 peanuts + 880 oil >= 2300
 protein: 13 oats + 9 bread + 3.3 milk + 25 cheese + 12.5 eggs + 24 lentils + 2 potatoes
   + 1.3 cabbage + 0.9 oranges + 25 sardines + 26 peanuts >= 75
 fat: 7 oats + 3 bread + 3.6 milk + 33 cheese + 10 eggs + lentils + 11 sardines + 49 peanuts
   + 100 oil >= 70
 fibre: 10 oats + 6 bread + 11 lentils + 2 potatoes + 2.5 cabbage + 2.4 oranges + 8.5 peanuts >= 35
 calcium: 50 oats + 60 bread + 120 milk + 720 cheese + 55 eggs + 45 lentils + 10 potatoes
   + 40 cabbage + 40 oranges + 380 sardines + 90 peanuts >= 1000
 iron: 4.5 oats + 2 bread + 0.5 cheese + 1.8 eggs + 7 lentils + 0.8 potatoes + 0.5 cabbage
   + 2.9 sardines + 4.5 peanuts >= 15
 vitamin_c: milk + 3 lentils + 18 potatoes + 37 cabbage + 53 oranges >= 90
 weight: oats + bread + milk + cheese + eggs + lentils + potatoes + cabbage + oranges + sardines
   + peanuts + oil <= 12
End
