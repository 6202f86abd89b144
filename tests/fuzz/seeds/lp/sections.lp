Maximize
 obj: 2 x[1] - y + 3 \ why
Subject To
 c: -inf <= x[1] + 2e-1 * y <= 4
 i: z = 1 -> y >= 2
 s: S1:: y:1 z:2
User Cuts
 y <= 9
Bounds
 y free
 1 <= x[1] <= 5
Binaries
 z
Generals
 y
Semi-Continuous
 x[1]
SOS
 t: S2:: y:1
End
