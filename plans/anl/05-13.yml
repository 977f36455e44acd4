section: Anl 05 13
figures:
  - title: Rækkefølgen på masten
    remark: Masten er tegnet med alle pladser besat. Er der plads, må nr. 3 og 4 sidde over nr. 2 (regel Anl-05-13-2). Mindstehøjden gælder så vidt muligt, og mærkernes form er ikke gengivet.
    signs:
      column: Anl-05-13-1:order.equipment
      spacing: Anl-05-13-6:spacing
      height: Anl-05-13-5:height
