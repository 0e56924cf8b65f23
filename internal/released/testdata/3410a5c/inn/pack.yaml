format: 1
name: inn
extends: hotel
