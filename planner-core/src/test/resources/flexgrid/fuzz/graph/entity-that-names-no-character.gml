graph [ label "&#2147483647;"
  node [ id 0 label "A&#x110000;" ] node [ id 1 label "B" ]
  edge [ source 0 target 1 ] ]
