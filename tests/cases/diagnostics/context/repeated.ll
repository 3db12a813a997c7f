%%
statement : %if { is_new } 'a' 'b'
          | %if { is_new } 'a' 'c'
          | %if { is_new } 'd'
          | %if { is_old } 'a' 'e'
          ;
