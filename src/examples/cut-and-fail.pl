% title: negation from cut and fail
% group: Other machines
% rank: 12
% paper: Biernacki 2005, §6.4
% watch:
%   dry holds only if rain does not. The
%   cut drops its second clause, so fail
%   goes back to an older choice point.
% result: 1

outing :- dry, picnic.
outing :- museum.
dry :- rain, !, fail.
dry.
rain.
picnic.
museum.

?- outing.
