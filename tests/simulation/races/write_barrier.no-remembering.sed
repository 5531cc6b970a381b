# A pointer from an old object to a young one is flagged, but entered in no remembered set.
s/^  if (entry)$/  if (entry == 1)/
