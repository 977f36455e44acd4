section: Anl 05 13
figures:
  - title: Rækkefølgen på masten
    remark: Masten er tegnet med alle pladser besat. Mindstehøjden gælder så vidt muligt, og mærkernes form er ikke gengivet.
    signs:
      column: Anl-05-13-1:order.equipment
      spacing: Anl-05-13-6:spacing
      height: Anl-05-13-5:height
