NAME t
OBJSENSE
 MAX
OBJNAME o
ROWS
 N o
 L r
 E e
LAZYCONS
 G l
USERCUTS
 L u
COLUMNS
 x o 1 r 1.0D1 $ why
 y e -2 l 1
 y u 1
RHS
 s r 4 o 2
RANGES
 g e -3
BOUNDS
 UP b x 1e30
 SC b y 3
 MI b x
 BV b y
SOS
 S1 SOS s 1
 s x 1
INDICATORS
 IF l y 1
QUADOBJ
ENDATA
