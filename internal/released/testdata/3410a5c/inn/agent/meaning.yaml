format: 1
met_by:
  stargazing_trip: [sauna]
