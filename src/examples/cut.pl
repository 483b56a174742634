% title: a cut drops choice points
% group: Other machines
% rank: 11
% menu: yes
% paper: Biernacki 2005, §6.4
% watch:
%   The cut drops the choice points made
%   since drink was called, and no others.
% result: 2

meal :- food, drink, pay.
food :- soup ; pie.
drink :- hot, !.
drink.
hot :- tea ; coffee.
soup. pie. tea. coffee. pay.

?- meal.
