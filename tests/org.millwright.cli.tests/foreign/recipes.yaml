-
  ID: 1
  Name: 'Celadon'
  Type: 'Recipe'
  Cone: '10'
  Ingredients:
    -
      Name: 'Orthoclase'
      Percentage: 46.6702
    -
      Name: 'Whiting'
      Percentage: 19.5791
    -
      Name: 'Silica'
      Percentage: 33.7507
    -
      Name: 'Iron oxide'
      Percentage: 2
      Additional: true
