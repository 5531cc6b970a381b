# A cluster of bars for each category, on a linear scale unless `logarithmic` is set.
if (!exists('logarithmic')) { logarithmic = 0 }
panel_height = 290
panel_foot = 80
key_look = 'with boxes'
set style fill solid noborder

bar = 0.8 / |Key|
shift(c) = (KeyPlace[CurveKey[c]] - (|Key| + 1) / 2.) * bar
set xrange [0.4:|Category| + 0.6]
# Labels, since gnuplot reads the text of a tic as a format.
unset xtics
set for [i = 1:|Category|] label 10 + i Category[i] at first i, graph 0 offset 0, -0.7 \
    right rotate by 35
if (reference) { set arrow from graph 0, first reference to graph 1, first reference nohead \
    front linestyle 100 }

floor_y(p) = logarithmic ? larger(0.5, decade(smaller(YMin[p], YMax[p]) / 2.)) : 0
ceiling(p) = logarithmic ? 10 * decade(larger(1, YMax[p])) : 1.05 * larger(1, YMax[p])
if (logarithmic) { set logscale y; set format y '%.0s%c'; unset mytics }

draw = 'plot [] [floor_y(p):ceiling(p)] for [c = FirstCurve[p]:LastCurve[p]] $Points index c - 1 \
    using ($1 + shift(c)):($2 > 0 ? $2 : NaN):(bar) with boxes linecolor rgb colour(c)'
