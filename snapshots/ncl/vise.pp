partno VISE JAW, TAPPED HOLES
% two rows of holes, on each of the jaws that are in the fixture
prompt/holes,5,"Holes in a row",3,8
prompt/jaws,2,"Jaws in the fixture",1,2
% tool number, diameter, speed, feed, depth
tools(1)=data/2,.25,4000,6,.06
tools(2)=data/5,.201,2800,9,.9
row=pn/linear,(pt/.5,.375),(ve/.75,0,0),holes
grid1=pn/parlel,row,(ve/0,.75,0),2
invis/row
second=mx/transl,0,3
sink=macro/job
  ob/tools(job),tno,dia,revs,feed,deep1
  lt/tno; cu/dia; sp/revs,clw
  cycle/drill,fedto,deep1,ipm,feed,rapto,.1
  gt/grid1
  if (jaws 'gt' 1.5) then
    % the second jaw is taken backwards, to save a traverse
    tracut/second
    gt/grid1,invers
    tracut/nomore
  endif
  cycle/off
  rp,gd/2
termac
from/0,0,2
call/sink,job=1
call/sink,job=2
