format: 1
name: restaurant
