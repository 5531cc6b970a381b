# A write that points down the hierarchy merges no heap.
s/^  if (source->depth > target->depth)$/  if (!source)/
