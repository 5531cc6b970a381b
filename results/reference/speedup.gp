set encoding utf8
name = 'speedup'
heading = 'Speedup over seq'
y_label = 'speedup'
most_columns = 4
reference = 0
array Footnote[2]
Footnote[1] = 'Medians of 1 to 7 repetitions on Oxide Virtual Turin-like Processor (cores: 2). seq, stw and dlg are our C versions of those designs, not the compilers. Graph input was'
Footnote[2] = 'generated (768111 vertices); it is not orkut.'
array Key[7]
Key[1] = 'stw'
Key[2] = 'dlg'
Key[3] = 'hh-paper'
Key[4] = 'hh'
Key[5] = 'jemalloc'
Key[6] = 'mimalloc'
Key[7] = 'boehm'
array KeyStyle[7] = [2, 3, 4, 5, 6, 7, 8]
array KeyPlace[7] = [1, 2, 3, 4, 5, 6, 7]
array Panel[20]
Panel[1] = 'fib'
Panel[2] = 'tabulate'
Panel[3] = 'map'
Panel[4] = 'reduce'
Panel[5] = 'filter'
Panel[6] = 'msort-pure'
Panel[7] = 'dmm'
Panel[8] = 'smvm'
Panel[9] = 'strassen'
Panel[10] = 'raytracer'
Panel[11] = 'msort'
Panel[12] = 'dedup'
Panel[13] = 'tourney'
Panel[14] = 'reachability'
Panel[15] = 'usp'
Panel[16] = 'usp-tree'
Panel[17] = 'multi-usp-tree'
Panel[18] = 'binary-trees'
Panel[19] = 'hash-set'
Panel[20] = 'churn'
array FirstCurve[20] = [1, 8, 15, 22, 29, 36, 43, 50, 57, 64, 71, 78, 85, 92, 99, 106, 113, 120, 127, 134]
array LastCurve[20] = [7, 14, 21, 28, 35, 42, 49, 56, 63, 70, 77, 84, 91, 98, 105, 112, 119, 126, 133, 140]
array XMax[20] = [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
array YMin[20] = [0.956557, 0.640508, 0.746039, 0.727245, 0.764567, 0.656631, 0.889576, 0.777966, 0.713615, 0.980989, 0.958012, 0.958016, 0.216699, 0.849871, 0.763454, 0.47497, 0.346566, 0.503048, 0.901289, 0.00830134]
array YMax[20] = [2.69731, 1.84297, 1.84861, 1.76899, 1.78681, 2.0256, 1.98135, 1.90603, 1.90873, 1.77661, 1.91188, 2.14994, 2.26582, 2.0045, 1.81326, 2.36668, 2.06999, 1.7884, 2.8246, 1.58669]
array CurveKey[140] = [1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 0.9566 0.9116 1.708 NaN
2 1.776 1.54 2.621 NaN


1 0.999 0.8202 1.705 NaN
2 1.968 1.762 2.654 NaN


1 1.009 0.83 1.706 NaN
2 2.218 1.714 2.652 NaN


1 1.064 0.9991 1.676 NaN
2 2.135 1.804 2.642 NaN


1 0.9641 0.9546 1.639 NaN
2 2.276 1.777 2.619 NaN


1 0.9942 0.9767 1.673 NaN
2 2.598 1.809 2.642 NaN


1 1.011 0.979 1.659 NaN
2 2.334 1.791 2.697 NaN


1 0.9305 0.8638 1.037 NaN
2 1.679 1.432 1.749 NaN


1 0.9165 0.8853 0.979 NaN
2 1.408 1.254 1.472 NaN


1 0.8026 0.7622 0.9099 NaN
2 1.633 1.251 1.717 NaN


1 0.914 0.9119 1.021 NaN
2 1.567 1.227 1.653 NaN


1 0.8192 0.7799 0.9234 NaN
2 1.453 1.339 1.654 NaN


1 0.9458 0.8727 1.021 NaN
2 1.744 1.505 1.843 NaN


1 0.7964 0.7558 0.86 NaN
2 0.6405 0.6001 0.8805 NaN


1 0.9958 0.8541 1.016 NaN
2 1.361 0.6313 1.823 NaN


1 0.9456 0.8759 0.953 NaN
2 1.438 1.242 1.52 NaN


1 0.7881 0.7336 0.8657 NaN
2 1.326 1.08 1.481 NaN


1 0.9669 0.918 0.9798 NaN
2 1.597 1.28 1.641 NaN


1 0.7823 0.7127 0.7862 NaN
2 1.376 1.19 1.443 NaN


1 0.9326 0.8449 0.9612 NaN
2 1.719 1.437 1.849 NaN


1 0.746 0.4497 0.8619 NaN
2 0.7959 0.7586 0.8061 NaN


1 0.9878 0.8336 1.01 NaN
2 1.298 0.8501 1.668 NaN


1 0.9906 0.8392 1.036 NaN
2 1.189 1.067 1.533 NaN


1 0.8187 0.6863 0.8301 NaN
2 1.056 1.035 1.32 NaN


1 0.9922 0.8569 0.9992 NaN
2 1.277 1.26 1.769 NaN


1 0.7272 0.6404 0.7776 NaN
2 1.118 1.021 1.408 NaN


1 0.8915 0.7584 0.8938 NaN
2 1.28 1.163 1.725 NaN


1 0.8015 0.7577 0.8541 NaN
2 0.8455 0.6234 0.8846 NaN


1 0.8522 0.8091 1.044 NaN
2 1.324 1.206 1.78 NaN


1 0.8657 0.8496 0.9481 NaN
2 1.256 1.214 1.549 NaN


1 0.7646 0.6902 0.8229 NaN
2 1.152 1.151 1.466 NaN


1 0.9797 0.8209 1.019 NaN
2 1.337 1.325 1.787 NaN


1 0.8295 0.7174 0.8401 NaN
2 1.188 1.121 1.468 NaN


1 0.8973 0.839 0.9807 NaN
2 1.312 1.005 1.723 NaN


1 0.8814 0.7489 0.8873 NaN
2 0.8801 0.8798 0.883 NaN


1 0.9937 0.8056 1.018 NaN
2 1.526 1.477 1.744 NaN


1 1.007 0.8267 1.019 NaN
2 1.682 1.546 2.026 NaN


1 1.142 0.9164 1.145 NaN
2 1.73 1.534 2.01 NaN


1 1.014 0.8119 1.023 NaN
2 1.764 1.738 2.006 NaN


1 1.073 0.6573 1.078 NaN
2 1.529 1.529 1.819 NaN


1 1.022 0.63 1.043 NaN
2 1.484 1.477 1.766 NaN


1 0.6566 0.4949 0.6603 NaN
2 0.7433 0.5318 0.7613 NaN


1 0.9792 0.9123 1.011 NaN
2 1.1 0.8118 1.94 NaN


1 0.9736 0.787 0.9982 NaN
2 1.039 0.706 1.707 NaN


1 0.9226 0.8612 1.019 NaN
2 1.067 0.8069 1.675 NaN


1 1.001 0.9522 1.067 NaN
2 1.071 0.6476 1.63 NaN


1 0.984 0.8317 1.082 NaN
2 1.069 0.9917 1.901 NaN


1 0.9785 0.9013 1.083 NaN
2 1.116 1.068 1.981 NaN


1 0.8896 0.8363 0.9617 NaN
2 0.9426 0.9054 1.494 NaN


1 0.9508 0.8622 1.008 NaN
2 1.207 1.192 1.906 NaN


1 0.9495 0.846 0.9609 NaN
2 1.101 0.9828 1.669 NaN


1 0.778 0.6468 0.7952 NaN
2 1.042 1.038 1.464 NaN


1 1.028 0.8194 1.062 NaN
2 1.236 1.192 1.884 NaN


1 0.7857 0.7006 0.8545 NaN
2 1.063 1.062 1.604 NaN


1 1.023 0.8313 1.032 NaN
2 1.187 0.7939 1.892 NaN


1 0.9844 0.8147 0.9894 NaN
2 1.124 1.027 1.494 NaN


1 1.062 0.8943 1.083 NaN
2 1.158 1.119 1.723 NaN


1 1.033 0.8939 1.087 NaN
2 1.179 1.121 1.861 NaN


1 0.9888 0.825 1.049 NaN
2 1.176 1.026 1.807 NaN


1 1.049 0.9058 1.125 NaN
2 1.209 1.149 1.909 NaN


1 0.8927 0.7477 0.9394 NaN
2 0.9579 0.7045 1.647 NaN


1 0.9383 0.8167 0.9713 NaN
2 0.9843 0.9473 1.743 NaN


1 0.7136 0.6158 0.7513 NaN
2 0.7665 0.75 0.944 NaN


1 0.9842 0.8 1.001 NaN
2 1.26 1.078 1.774 NaN


1 1.001 0.7976 1.004 NaN
2 1.237 1.208 1.713 NaN


1 0.981 0.7855 0.994 NaN
2 1.248 1.213 1.699 NaN


1 0.9955 0.7962 1.001 NaN
2 1.252 1.23 1.755 NaN


1 0.9874 0.7979 1.003 NaN
2 1.269 1.238 1.777 NaN


1 1.005 0.8045 1.008 NaN
2 1.274 1.268 1.729 NaN


1 0.9853 0.7944 1.001 NaN
2 1.253 1.224 1.724 NaN


1 1.008 0.8333 1.02 NaN
2 1.488 1.219 1.774 NaN


1 0.9969 0.8021 1.002 NaN
2 1.569 1.527 1.81 NaN


1 1.027 0.8437 1.053 NaN
2 1.554 1.517 1.796 NaN


1 0.9948 0.7722 1.02 NaN
2 1.559 1.532 1.871 NaN


1 1.083 0.8793 1.096 NaN
2 1.631 1.62 1.912 NaN


1 1.087 0.9411 1.105 NaN
2 1.625 1.589 1.655 NaN


1 0.958 0.7664 0.9631 NaN
2 1.316 1.201 1.439 NaN


1 1 0.8181 1.004 NaN
2 1.503 1.448 1.561 NaN


1 0.9855 0.8254 1.008 NaN
2 1.645 1.61 2.021 NaN


1 1.01 0.8726 1.028 NaN
2 1.56 1.534 1.937 NaN


1 0.974 0.7991 1.003 NaN
2 1.648 1.407 1.991 NaN


1 1.158 0.9308 1.161 NaN
2 1.678 1.644 2.09 NaN


1 1.178 0.9627 1.194 NaN
2 1.739 1.663 2.15 NaN


1 0.958 0.7992 0.9633 NaN
2 1.327 1.295 1.479 NaN


1 1.257 0.5151 1.295 NaN
2 1.397 1.342 1.59 NaN


1 0.8521 0.708 1.003 NaN
2 0.2167 0.2016 0.2347 NaN


1 0.6762 0.5675 0.9471 NaN
2 0.527 0.3761 1.532 NaN


1 1.027 0.761 1.052 NaN
2 0.8309 0.5497 1.861 NaN


1 0.812 0.5856 0.8286 NaN
2 1.053 0.6304 1.626 NaN


1 1.1 0.8137 1.15 NaN
2 1.447 1.253 2.266 NaN


1 0.8209 0.5908 0.865 NaN
2 0.7585 0.7512 0.9074 NaN


1 0.9943 0.9348 1.021 NaN
2 1.64 1.611 1.91 NaN


1 0.9168 0.7663 0.9296 NaN
2 1.361 0.9404 1.835 NaN


1 0.8499 0.6886 0.8643 NaN
2 1.335 1.284 1.712 NaN


1 0.9663 0.8076 0.97 NaN
2 1.433 1.367 1.838 NaN


1 1.03 0.928 1.059 NaN
2 1.559 0.7868 1.801 NaN


1 0.9844 0.8813 1.046 NaN
2 1.591 1.584 2.005 NaN


1 0.9454 0.8296 1.026 NaN
2 1.563 1.533 1.917 NaN


1 0.8974 0.8915 0.9248 NaN
2 1.466 1.386 1.797 NaN


1 0.8192 0.7818 0.876 NaN
2 1.328 1.277 1.591 NaN


1 0.7635 0.7112 0.7874 NaN
2 1.233 0.9714 1.522 NaN


1 0.8399 0.8264 0.8789 NaN
2 1.314 1.299 1.59 NaN


1 0.9154 0.8339 0.9572 NaN
2 1.489 1.388 1.763 NaN


1 0.9484 0.8757 0.953 NaN
2 1.481 1.422 1.813 NaN


1 0.8644 0.8125 0.9134 NaN
2 1.463 1.373 1.751 NaN


1 0.9957 0.9154 1.085 NaN
2 1.886 1.694 2.367 NaN


1 1.055 0.964 1.075 NaN
2 1.145 1.058 1.468 NaN


1 0.475 0.4463 0.4812 NaN
2 0.6908 0.6678 0.8005 NaN


1 0.9339 0.8156 0.9684 NaN
2 1.477 1.271 1.93 NaN


1 1.104 1.038 1.162 NaN
2 1.754 1.469 2.247 NaN


1 1.072 1.07 1.146 NaN
2 1.771 1.518 2.27 NaN


1 1.103 1.064 1.177 NaN
2 1.687 1.285 2.095 NaN


1 0.8057 0.8057 0.8057 NaN
2 2.07 2.07 2.07 NaN


1 0.9497 0.9497 0.9497 NaN
2 0.9144 0.9144 0.9144 NaN


1 0.3466 0.3466 0.3466 NaN
2 0.8218 0.8218 0.8218 NaN


1 0.9387 0.9387 0.9387 NaN
2 1.54 1.54 1.54 NaN


1 1.034 1.034 1.034 NaN
2 2.059 2.059 2.059 NaN


1 1.022 1.022 1.022 NaN
2 2.056 2.056 2.056 NaN


1 0.9344 0.9344 0.9344 NaN
2 1.835 1.835 1.835 NaN


1 1.004 0.9876 1.021 NaN
2 1.143 1.128 1.443 NaN


1 0.9983 0.9797 1.016 NaN
2 0.873 0.8418 1.017 NaN


1 0.5234 0.5043 0.5257 NaN
2 0.6251 0.6174 0.9163 NaN


1 0.9872 0.9725 1.004 NaN
2 1.239 1.234 1.788 NaN


1 0.503 0.4983 0.5056 NaN
2 0.5927 0.5753 0.8811 NaN


1 0.8973 0.8364 0.8977 NaN
2 1.061 1.049 1.402 NaN


1 0.6836 0.6383 0.6838 NaN
2 0.8152 0.4817 0.8267 NaN


1 1.178 1.171 1.198 NaN
2 1.808 1.745 2.234 NaN


1 1.252 1.233 1.273 NaN
2 2.054 1.906 2.426 NaN


1 0.9013 0.8931 0.9221 NaN
2 1.314 1.087 1.342 NaN


1 1.087 1.036 1.091 NaN
2 1.953 1.939 2.446 NaN


1 1.541 1.438 1.542 NaN
2 2.38 2.336 2.663 NaN


1 1.559 1.477 1.57 NaN
2 2.564 2.485 2.825 NaN


1 1.139 1.127 1.166 NaN
2 1.572 1.523 1.927 NaN


1 1.038 1.038 1.038 NaN
2 1.587 1.587 1.587 NaN


1 0.8691 0.8691 0.8691 NaN
2 0.3493 0.3493 0.3493 NaN


1 0.01114 0.01114 0.01114 NaN
2 0.008301 0.008301 0.008301 NaN


1 0.57 0.57 0.57 NaN
2 0.4031 0.4031 0.4031 NaN


1 0.3367 0.3367 0.3367 NaN
2 0.6058 0.6058 0.6058 NaN


1 0.2261 0.2261 0.2261 NaN
2 0.7018 0.7018 0.7018 NaN


1 0.3028 0.3028 0.3028 NaN
2 0.2483 0.2483 0.2483 NaN


END

# What all plots share. hhlab puts the data before this file, and after it the plot's own script
# and panels.gp. The data is: the strings name, heading and y_label; most_columns and reference;
# arrays by key (Key, KeyStyle, KeyPlace), by panel (Panel, FirstCurve, LastCurve, XMax, YMax, and
# YMin, the least positive y) and by curve (CurveKey); the arrays Footnote and Category; and
# the datablock $Points, with one index for each curve.
if (!exists('format')) { format = 'svg' }

# The first eight are the systems, in the order of the tables.
Colours = '#7f7f7f #e69f00 #009e73 #56b4e9 #0040a0 #d55e00 #cc79a7 #8c6d31 \
#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #505050 #a0a010 #17becf'
Shapes = '1 4 8 6 7 10 12 2'
style_of(k) = int(KeyStyle[k])
key_colour(k) = word(Colours, style_of(k) <= 8 ? style_of(k) : 9 + (style_of(k) - 9) % 10)
key_shape(k) = int(word(Shapes, 1 + (style_of(k) - 1) % 8))
colour(c) = key_colour(CurveKey[c])
shape(c) = key_shape(CurveKey[c])

larger(a, b) = a > b ? a : b
smaller(a, b) = a < b ? a : b
largest_x = 0
largest_y = 0
do for [p = 1:|Panel|] {
    largest_x = larger(largest_x, XMax[p])
    largest_y = larger(largest_y, YMax[p])
}
# A round step that gives an axis of this length at most five ticks.
decade(x) = 10. ** floor(log10(x))
step(x) = decade(x / 4.) * (x / 4. <= decade(x / 4.) ? 1 : x / 4. <= 2 * decade(x / 4.) ? 2 : \
    x / 4. <= 5 * decade(x / 4.) ? 5 : 10)

# A plot's script may change these. Sizes are in pixels. It must set `draw`, the commands that
# draw panel p from its curves c.
columns = smaller(most_columns, |Panel|)
panel_height = columns > 2 ? 205 : 380
panel_foot = 45
key_look = 'with linespoints linewidth 1.5 pointtype key_shape(KeyAt[place]) pointsize point_size'
point_size = format eq 'pdf' ? 0.45 : 0.6
x_label = ''

set border 3 linecolor rgb '#606060'
set tics nomirror out scale 0.5 textcolor rgb '#303030'
set grid ytics linetype 1 linecolor rgb '#e4e4e4'
set style line 100 linecolor rgb '#808080' dashtype 2
unset key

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

# Lays the panels out under a heading and one key. Text is never "enhanced": it is the user's.
rows = ceil(1. * |Panel| / columns)
keys_across = smaller(|Key|, |Key| > 8 ? 6 : 8)
head = 50 + 20 * ceil(1. * |Key| / keys_across)
width = 1100.
height = 1. * head + rows * panel_height + 16 + 13 * |Footnote|

if (format eq 'pdf') {
    set terminal pdfcairo noenhanced font 'sans,12' size width / 100, height / 100
} else {
    set terminal svg noenhanced font 'sans-serif,12' size width, height background 'white'
}
set output name . '.' . format
set multiplot

cell = (width - 30) / columns
do for [p = 1:|Panel|] {
    left = 30 + (p - 1) % columns * cell
    top = height - head - (p - 1) / columns * panel_height
    set lmargin at screen (left + 48) / width
    set rmargin at screen (left + cell - 18) / width
    set tmargin at screen (top - 22) / height
    set bmargin at screen (top - panel_height + panel_foot) / height
    set label 1 Panel[p] at screen (left + 15 + cell / 2) / width, (top - 10) / height center
    set label 2 ((p - 1) % columns == 0 ? y_label : '') center rotate by 90 \
        at screen 22 / width, (top - 11 - (panel_height - panel_foot) / 2) / height
    set label 3 (p + columns > |Panel| ? x_label : '') center \
        at screen (left + 15 + cell / 2) / width, (top - panel_height + 6) / height
    eval draw
}

unset label
unset arrow
unset border
unset tics
unset grid
unset logscale
set label 1 heading at screen 0.5, 1 - 18 / height center font ',15'
do for [i = 1:|Footnote|] {
    set label 1 + i Footnote[i] at screen 0.5, (9 + 13 * (|Footnote| - i)) / height center \
        font ',10' textcolor rgb '#606060'
}
set margins 0, 0, 0, 0
set key at screen 0.5, 1 - 36 / height center top horizontal maxcolumns keys_across \
    Left reverse samplen 2 width 1
array KeyAt[|Key|]
do for [k = 1:|Key|] { KeyAt[KeyPlace[k]] = k }
eval 'plot [0:1] [0:1] for [place = 1:|Key|] NaN ' . key_look . \
    ' linecolor rgb key_colour(KeyAt[place]) title Key[KeyAt[place]]'
unset multiplot
unset output
