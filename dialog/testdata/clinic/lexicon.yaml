# A very small pack for making an appointment.
concepts:
  examination: {is: event, words: [診察, 受診]}
  clinic: {is: premises, words: [クリニック, 診療所]}
  department: {is: offering, words: [診療科]}
  internal_medicine: {is: department, words: [内科]}
  dermatology: {is: department, words: [皮膚科]}
  pediatrics: {is: department, words: [小児科]}
  symptom: {is: abstraction, words: [症状]}
  fever: {is: symptom, words: [熱, 発熱]}
  cough: {is: symptom, words: [咳]}

attributes:
  visit_date: {class: visit.date, is: time, of: examination, values: [calendar_date, vague_date], particles: [に], single: true}
  visit_time: {class: visit.time, is: time, of: examination, values: clock_time, particles: [に, から], single: true}
  visit_department: {class: visit.department, of: [examination, clinic], values: department, single: true}
  complaint: {class: patient.symptom, of: examination, values: symptom}
