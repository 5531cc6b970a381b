# How many pauses last at least so long, on the same logarithmic axes in every panel.
x_label = 'pause'
key_look = 'with lines linewidth 2'
set logscale xy
set xrange [1e-6:larger(2e-3, 2 * largest_x)]
set yrange [0.1:larger(10, 2 * largest_y)]
set xtics ('1 µs' 1e-6, '100 µs' 1e-4, '10 ms' 1e-2, '1 s' 1, '100 s' 100)
set format y '%.0s%c'
set ytics add ('0.1' 0.1)
unset mytics

draw = 'plot for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 using 1:(larger($2, 1e-3)) \
    with steps linewidth 1.5 linecolor rgb colour(c)'
