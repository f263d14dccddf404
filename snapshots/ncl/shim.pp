% slotted shim for motor feet
prompt/wide,3,"Width",2,6
prompt/bolt,.625,"Bolt diameter",.25,1
gap=bolt/2+.03; tall=wide*1.2; tab=.75
% the outline, anticlockwise from the mouth of the slot
e1=ln/gap,0,wide/2,0
e2=ln/wide/2,0,wide/2,tall
e3=ln/wide/2,tall,-wide/2,tall
e4=ln/-wide/2,tall,-wide/2,0
e5=ln/-wide/2,0,-gap,0
% the slot ends in a half circle at the middle
s1=ln/gap,0,gap,tall/2
s2=ln/s1,-2*gap,0
nose=ci/(pt/gap,tall/2),(pt/0,tall/2+gap),(pt/-gap,tall/2)
% only the larger shims have a hole to hang them by
if (wide 'ge' 4) hang=ci/0,tall-tab/2,.125
