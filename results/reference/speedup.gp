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
array YMin[20] = [0.969344, 0.812378, 0.790159, 0.722646, 0.761223, 0.607377, 0.922336, 0.793672, 0.652877, 0.967568, 0.958969, 0.958, 0.533969, 0.821187, 0.895819, 0.381147, 0.373624, 0.411678, 1.21417, 0.0109421]
array YMax[20] = [2.66239, 2.08775, 1.98493, 1.88316, 2.12464, 2.27048, 2.16615, 2.29573, 1.97439, 2.05514, 2.26702, 2.54496, 2.19678, 1.87106, 1.92793, 1.80979, 1.46733, 2.69284, 4.81746, 1.79392]
array CurveKey[140] = [1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7]
# One block for each curve: x, y, low, high, measured.
$Points << END
1 1.076 0.7712 1.338 NaN
2 2.367 2.085 2.662 NaN


1 1.196 0.7922 1.336 NaN
2 2.273 2.106 2.634 NaN


1 1.092 0.6879 1.308 NaN
2 2.28 2.11 2.645 NaN


1 0.9833 0.7318 1.347 NaN
2 2.26 2.102 2.644 NaN


1 0.9758 0.6929 1.333 NaN
2 2.268 2.049 2.642 NaN


1 0.9693 0.7247 1.338 NaN
2 2.289 2.082 2.64 NaN


1 0.9801 0.7617 1.346 NaN
2 2.286 2.082 2.62 NaN


1 0.9477 0.8945 1.022 NaN
2 1.67 1.502 1.844 NaN


1 0.9912 0.8545 1.064 NaN
2 1.713 1.707 1.797 NaN


1 0.9119 0.8816 1.008 NaN
2 1.712 1.674 1.726 NaN


1 1.034 0.9721 1.068 NaN
2 1.781 1.71 1.848 NaN


1 0.8805 0.833 1.006 NaN
2 1.854 1.774 1.892 NaN


1 0.9421 0.9003 1.057 NaN
2 2.046 2.024 2.088 NaN


1 0.8124 0.6504 0.9898 NaN
2 0.8517 0.7604 0.9281 NaN


1 1.04 0.9128 1.125 NaN
2 1.866 1.785 1.918 NaN


1 1.007 0.96 1.117 NaN
2 1.626 1.541 1.785 NaN


1 0.7902 0.7853 0.8913 NaN
2 1.514 1.25 1.585 NaN


1 0.9348 0.4825 1.031 NaN
2 1.841 1.539 1.893 NaN


1 0.8466 0.7565 0.8564 NaN
2 1.446 1.323 1.599 NaN


1 0.9716 0.8828 1.009 NaN
2 1.798 1.459 1.985 NaN


1 0.867 0.7869 0.8826 NaN
2 0.8143 0.7873 0.8554 NaN


1 1.009 0.9013 1.023 NaN
2 1.725 1.633 1.758 NaN


1 0.9525 0.8551 0.9815 NaN
2 1.62 1.561 1.724 NaN


1 0.7226 0.6365 0.7423 NaN
2 1.416 1.404 1.489 NaN


1 0.8935 0.8616 0.9535 NaN
2 1.805 1.607 1.87 NaN


1 0.7604 0.6507 0.7992 NaN
2 1.535 1.353 1.582 NaN


1 0.8717 0.843 0.9633 NaN
2 1.845 1.827 1.883 NaN


1 0.8876 0.768 0.9081 NaN
2 0.9743 0.9428 0.9991 NaN


1 1.071 0.8848 1.076 NaN
2 1.836 1.547 2.125 NaN


1 1.037 1.014 1.085 NaN
2 1.753 1.697 1.897 NaN


1 0.9108 0.7681 0.9228 NaN
2 1.466 1.416 1.576 NaN


1 1.015 0.9955 1.082 NaN
2 1.932 1.43 1.981 NaN


1 0.7612 0.7118 0.8505 NaN
2 1.736 1.684 1.769 NaN


1 0.989 0.915 1.016 NaN
2 1.88 1.741 2.028 NaN


1 0.9032 0.8434 0.9619 NaN
2 1.011 0.8553 1.039 NaN


1 1.013 0.9741 1.024 NaN
2 1.843 1.468 1.954 NaN


1 1.011 1.002 1.063 NaN
2 2.254 1.529 2.256 NaN


1 1.128 1.11 1.141 NaN
2 2.237 1.419 2.27 NaN


1 1.02 1.008 1.039 NaN
2 2.213 1.715 2.248 NaN


1 1.051 1.045 1.069 NaN
2 1.848 1.461 2.123 NaN


1 1.026 1.009 1.031 NaN
2 1.924 1.881 1.925 NaN


1 0.6312 0.5899 0.6434 NaN
2 0.6074 0.592 0.635 NaN


1 1.011 0.9606 1.069 NaN
2 1.955 1.797 2.166 NaN


1 0.9989 0.9664 1.073 NaN
2 1.753 1.697 1.858 NaN


1 0.9599 0.6844 0.997 NaN
2 1.838 1.729 1.989 NaN


1 1.004 0.9153 1.092 NaN
2 1.833 1.166 2.057 NaN


1 0.9659 0.8425 1.077 NaN
2 1.954 1.694 2.127 NaN


1 0.9953 0.9437 1.086 NaN
2 1.989 1.708 2.127 NaN


1 0.9223 0.7891 0.9855 NaN
2 1.605 1.479 1.68 NaN


1 0.9785 0.9518 1.088 NaN
2 2.121 2.067 2.296 NaN


1 0.9508 0.9507 1.094 NaN
2 1.957 1.798 2.064 NaN


1 0.7937 0.7743 0.88 NaN
2 1.539 1.375 1.657 NaN


1 0.995 0.9051 1.079 NaN
2 2.007 1.94 2.236 NaN


1 0.8463 0.8098 0.9774 NaN
2 1.636 1.567 1.819 NaN


1 1.003 0.9612 1.156 NaN
2 1.85 1.843 1.991 NaN


1 0.9925 0.9435 1.087 NaN
2 1.489 1.341 1.681 NaN


1 0.9178 0.8774 1.063 NaN
2 1.699 1.603 1.784 NaN


1 0.9742 0.8053 1.068 NaN
2 1.792 1.727 1.974 NaN


1 0.9314 0.8016 1.007 NaN
2 1.697 1.579 1.807 NaN


1 0.9795 0.8566 1.074 NaN
2 1.765 1.76 1.95 NaN


1 0.8185 0.7568 0.875 NaN
2 1.586 1.524 1.621 NaN


1 0.807 0.7204 0.9122 NaN
2 1.564 1.02 1.73 NaN


1 0.6529 0.5906 0.6946 NaN
2 0.9803 0.9033 1.01 NaN


1 0.9996 0.9122 1.038 NaN
2 2.003 1.939 2.022 NaN


1 0.9676 0.8749 1.021 NaN
2 1.919 1.8 1.991 NaN


1 0.9954 0.884 1.028 NaN
2 1.971 1.552 1.978 NaN


1 0.9978 0.9909 1.04 NaN
2 1.982 1.85 2.022 NaN


1 1.016 0.905 1.025 NaN
2 2.029 1.378 2.055 NaN


1 1.01 0.9772 1.042 NaN
2 1.999 1.872 2.032 NaN


1 0.9993 0.8276 1.033 NaN
2 1.981 1.865 2.01 NaN


1 1.004 0.9345 1.095 NaN
2 1.97 1.788 2.008 NaN


1 1.007 0.9583 1.116 NaN
2 1.78 1.582 2.09 NaN


1 1.039 0.9679 1.12 NaN
2 1.998 1.71 2.12 NaN


1 1.016 0.9767 1.076 NaN
2 2.046 1.916 2.122 NaN


1 1.092 0.9888 1.135 NaN
2 2.141 2.009 2.267 NaN


1 1.111 1.032 1.14 NaN
2 2.161 1.839 2.203 NaN


1 0.959 0.8707 0.9816 NaN
2 1.567 1.489 1.668 NaN


1 1.06 0.9526 1.155 NaN
2 1.918 1.655 2.092 NaN


1 1.046 0.9488 1.137 NaN
2 2.183 1.991 2.309 NaN


1 1.084 1.046 1.156 NaN
2 2.124 2.076 2.231 NaN


1 1.042 0.963 1.15 NaN
2 2.277 2.051 2.362 NaN


1 1.182 1.153 1.256 NaN
2 2.206 2.175 2.46 NaN


1 1.181 1.172 1.272 NaN
2 2.411 2.29 2.545 NaN


1 0.958 0.9572 1.08 NaN
2 1.652 1.637 1.794 NaN


1 1.135 0.5444 1.21 NaN
2 2.134 2.016 2.197 NaN


1 0.8705 0.5176 0.9257 NaN
2 0.7626 0.4145 0.7717 NaN


1 0.534 0.5071 0.7144 NaN
2 1.199 0.8987 1.663 NaN


1 0.928 0.8091 0.9385 NaN
2 1.844 0.6167 1.857 NaN


1 0.7479 0.6592 0.7589 NaN
2 1.512 1.411 1.585 NaN


1 0.9167 0.9134 1.053 NaN
2 2.095 1.822 2.116 NaN


1 0.7599 0.6278 0.8047 NaN
2 0.6638 0.6364 0.6724 NaN


1 0.9138 0.7431 1.185 NaN
2 1.82 1.626 1.854 NaN


1 0.8611 0.6553 1.042 NaN
2 1.432 1.426 1.556 NaN


1 0.8212 0.7543 1.011 NaN
2 1.396 1.396 1.504 NaN


1 0.93 0.7815 1.078 NaN
2 1.421 1.126 1.593 NaN


1 0.9909 0.7439 1.168 NaN
2 1.732 1.301 1.828 NaN


1 1.059 0.8035 1.195 NaN
2 1.751 1.484 1.871 NaN


1 1.062 0.727 1.159 NaN
2 1.828 1.525 1.87 NaN


1 0.9726 0.9381 1.135 NaN
2 1.691 1.509 1.756 NaN


1 0.9525 0.716 1.043 NaN
2 1.52 1.458 1.579 NaN


1 0.9279 0.7721 0.965 NaN
2 1.379 1.245 1.535 NaN


1 0.8958 0.8278 0.9531 NaN
2 1.466 1.245 1.665 NaN


1 1.084 0.8548 1.135 NaN
2 1.753 1.495 1.819 NaN


1 1.009 0.9655 1.183 NaN
2 1.741 1.047 1.928 NaN


1 1.002 0.7383 1.162 NaN
2 1.619 1.498 1.819 NaN


1 0.9046 0.6782 0.9599 NaN
2 1.704 1.344 1.784 NaN


1 0.7797 0.688 1.049 NaN
2 0.9764 0.8356 1.088 NaN


1 0.3811 0.3451 0.4679 NaN
2 0.5224 0.3709 0.5523 NaN


1 0.8423 0.6323 0.9217 NaN
2 1.468 1.158 1.497 NaN


1 0.9483 0.7247 1.116 NaN
2 1.672 1.404 1.762 NaN


1 1.002 0.6913 1.077 NaN
2 1.78 1.283 1.81 NaN


1 0.9289 0.6482 1.164 NaN
2 1.656 1.318 1.702 NaN


1 0.9401 0.9401 0.9401 NaN
2 1.467 1.467 1.467 NaN


1 0.8157 0.8157 0.8157 NaN
2 1.052 1.052 1.052 NaN


1 0.3736 0.3736 0.3736 NaN
2 0.663 0.663 0.663 NaN


1 0.8637 0.8637 0.8637 NaN
2 1.103 1.103 1.103 NaN


1 0.8032 0.8032 0.8032 NaN
2 1.322 1.322 1.322 NaN


1 0.6109 0.6109 0.6109 NaN
2 1.357 1.357 1.357 NaN


1 0.5348 0.5348 0.5348 NaN
2 1.274 1.274 1.274 NaN


1 0.9643 0.9247 1.283 NaN
2 1.604 1.542 2.009 NaN


1 0.9909 0.9662 1.325 NaN
2 2.034 2.022 2.693 NaN


1 0.4854 0.4813 0.5665 NaN
2 0.9427 0.9232 1.207 NaN


1 0.9434 0.9383 1.22 NaN
2 2.208 1.798 2.496 NaN


1 0.4117 0.3975 0.6521 NaN
2 1.073 0.7599 1.288 NaN


1 0.7353 0.7173 1.153 NaN
2 1.664 1.395 2.056 NaN


1 0.6603 0.6237 0.8163 NaN
2 0.6683 0.6534 0.8132 NaN


1 1.494 1.466 1.811 NaN
2 3.01 2.721 3.669 NaN


1 1.594 1.515 1.971 NaN
2 3.366 2.789 3.799 NaN


1 1.214 1.193 1.352 NaN
2 1.608 1.586 1.763 NaN


1 1.38 1.361 1.586 NaN
2 3.017 2.936 4.044 NaN


1 2.081 1.794 2.166 NaN
2 3.543 3.514 4.625 NaN


1 2.147 1.939 2.284 NaN
2 3.851 3.673 4.817 NaN


1 1.336 1.326 1.836 NaN
2 2.624 1.981 2.964 NaN


1 1.015 1.015 1.015 NaN
2 1.794 1.794 1.794 NaN


1 0.7329 0.7329 0.7329 NaN
2 0.5957 0.5957 0.5957 NaN


1 0.01516 0.01516 0.01516 NaN
2 0.01094 0.01094 0.01094 NaN


1 1.045 1.045 1.045 NaN
2 0.591 0.591 0.591 NaN


1 0.464 0.464 0.464 NaN
2 1.016 1.016 1.016 NaN


1 0.5305 0.5305 0.5305 NaN
2 1.18 1.18 1.18 NaN


1 0.5972 0.5972 0.5972 NaN
2 0.3441 0.3441 0.3441 NaN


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
