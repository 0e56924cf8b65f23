format: 1
about: [examination, clinic, reserve]
period: {start: day}
clocks:
  time: {events: [examination, reserve, arrive], earliest: 8}
choices:
  department: {among: department}
