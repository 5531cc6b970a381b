// The names that version 0.1 gave these functions, for benchmark files written against it.
#ifndef LIB_OLD_NAMES_H
#define LIB_OLD_NAMES_H

#define rope_leaf rope_tip
#define rope_is_leaf rope_is_tip
#define rope_chunk rope_piece
#define seq_map_chunks seq_map_pieces
#define seq_to_chunk seq_to_piece
#define seq_from_chunk seq_from_piece

#endif
