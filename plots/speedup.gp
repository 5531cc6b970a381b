# Speedup against workers, on the same axes in every panel but one that outgrows them.
x_label = 'workers'
margin = larger(0.1, 0.03 * largest_x)
set xrange [(largest_x > 8 ? 0 : 1 - margin):largest_x + margin]
set xtics larger(1, step(largest_x))
top_y(p) = larger(YMax[p], larger(largest_x, smaller(largest_y, 1.25 * largest_x)))
set errorbars small

draw = 'set ytics step(top_y(p)); set yrange [0:1.05 * top_y(p)]; \
    plot x with lines linestyle 100, \
    for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 using 1:2:3:4 \
    with yerrorlines linewidth 1.3 linecolor rgb colour(c) pointtype shape(c) pointsize point_size'
set samples 2
