# One bar for each category, in parts that add up to 100%. A part runs from low to high.
panel_height = 250
panel_foot = 85
key_look = 'with boxes'
key_colour(k) = word('#2a7ab9 #d9d9d9 #9e9e9e #e69f00 #f3d27a #c0392b #7b3294', 1 + (k - 1) % 7)
set style fill solid noborder
set ytics 25
# Labels, since gnuplot reads the text of a tic as a format.
unset xtics
set for [i = 1:|Category|] label 10 + i Category[i] at first i, graph 0 offset 0, -0.7 \
    right rotate by 35

draw = 'plot [0.4:|Category| + 0.6] [0:100] for [c = FirstCurve[p]:LastCurve[p]] \
    $Points index c - 1 using 1:2:($1 - 0.4):($1 + 0.4):3:(smaller($4, 100)) with boxxyerror \
    linecolor rgb colour(c)'
