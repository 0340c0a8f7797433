%%
s： “if” ‘a’；
