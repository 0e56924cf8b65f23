format: 1
about: [dining, restaurant, seating, reserve]
place: {attribute: dining_area, finest: area, levels: {prefecture: prefecture}}
period: {start: date}
party: {total: covers, children: children}
flags:
  free_drinks: {concept: drink_plan}
money:
  spend_max: {attribute: spend, per: {person: covers}}
clocks:
  time: {events: [dining, reserve, arrive], earliest: 11}
texts:
  name: {attribute: name}
