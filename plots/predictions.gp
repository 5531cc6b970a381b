# Predicted bounds on speedup as bands, and measured speedups as points.
x_label = 'workers'
set logscale xy 2
set xrange [0.9:1.1 * largest_x]
set yrange [0.12:1.2 * larger(largest_x, largest_y)]
set xtics (1, 2, 8, 32, 128)
set ytics (0.125, 0.5, 2, 8, 32, 128)
set samples 2

curves = 'for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 '
draw = 'plot x with lines linestyle 100, ' . \
    curves . 'using 1:3:4 with filledcurves fillcolor rgb colour(c) \
        fillstyle transparent solid 0.2 noborder, ' . \
    curves . 'using 1:2 with lines linecolor rgb colour(c), ' . \
    curves . 'using 1:5 with points linecolor rgb colour(c) pointtype shape(c) pointsize point_size'
