graph [ directed 0
  node [ id 0 label "A &#246;" Latitude  Longitude 2.3 ]
  node [ id 1 label "B" graphics [ x 1.5 y 2 ] ]
  edge [ source 0 target 1 length 80 ]
]
