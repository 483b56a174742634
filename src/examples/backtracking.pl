% title: choice points in Prolog
% group: Other machines
% rank: 10
% paper: Biernacki 2005, §6.4
% watch:
%   Each choice point keeps the goals that
%   waited when it was made. Backtracking
%   puts them back.
% result: 2

trip :- ride, walk.
ride :- bus.
ride :- tram.
ride :- ferry.
bus.
tram :- fail.
ferry.
walk.

?- trip.
