format: 1
name: hotel
