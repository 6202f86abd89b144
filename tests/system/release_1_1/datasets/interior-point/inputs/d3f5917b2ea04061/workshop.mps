NAME          WORKSHOP
OBJSENSE
    MAX
ROWS
 N  PROFIT
 L  WOOD
 L  HOURS
 G  ORDERS
COLUMNS
    CHAIR     PROFIT    3   WOOD      1
    CHAIR     HOURS     2   ORDERS    1
    TABLE     PROFIT    5   WOOD      2
    TABLE     HOURS     1.5
    SHELF     PROFIT    2   WOOD      0.5
    SHELF     HOURS     1.5   ORDERS    1
RHS
    RHS       WOOD      14   HOURS     18
    RHS       ORDERS    2
ENDATA
