# Lays the panels out under a heading and one key. Text is never "enhanced": it is the user's.
rows = ceil(1. * |Panel| / columns)
keys_across = smaller(|Key|, |Key| > 8 ? 6 : 8)
head = with_key ? 50 + 20 * ceil(1. * |Key| / keys_across) : 40
footnotes = exists('without_footnote') ? 0 : |Footnote|
height = 1. * head + rows * panel_height + 16 + 13 * footnotes

if (format eq 'pdf') {
    set terminal pdfcairo noenhanced font 'sans,12' size width / 100, height / 100
}
if (format eq 'png') {
    set terminal pngcairo noenhanced font 'sans,12' fontscale 1.5 linewidth 2 \
        size 2 * width, 2 * height background 'white'
}
if (format eq 'svg') {
    set terminal svg noenhanced font 'sans-serif,12' size width, height background 'white'
}
if (!exists('to_stdout')) { set output name . '.' . format }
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
    set label 3 (p + columns > |Panel| || !with_key ? x_label : '') center \
        at screen (left + 15 + cell / 2) / width, (top - panel_height + panel_foot - 39) / height
    eval draw
}

unset label
unset arrow
unset border
unset tics
unset grid
unset logscale
set label 1 heading at screen 0.5, 1 - 18 / height center font ',15'
do for [i = 1:footnotes] {
    set label 1 + i Footnote[i] at screen 0.5, (9 + 13 * (|Footnote| - i)) / height center \
        font ',10' textcolor rgb '#606060'
}
set margins 0, 0, 0, 0
set key at screen 0.5, 1 - 36 / height center top horizontal maxcolumns keys_across \
    Left reverse samplen 2 width 1
if (!with_key) { unset key }
array KeyAt[|Key|]
do for [k = 1:|Key|] { KeyAt[KeyPlace[k]] = k }
eval 'plot [0:1] [0:1] for [place = 1:|Key|] NaN ' . key_look . \
    ' linecolor rgb key_colour(KeyAt[place]) title Key[KeyAt[place]]'
unset multiplot
unset output
