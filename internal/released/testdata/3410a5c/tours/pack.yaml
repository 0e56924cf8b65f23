format: 1
name: tours
