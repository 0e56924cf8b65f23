# Short words for the end of a stay: 3日イン、5日アウト.
words:
  check_out: [アウト]
