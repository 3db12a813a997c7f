local limit <const> = 10

function shapes.circle:area(scale, ...)
  if not self.r then return 0
  elseif self.r > limit then goto done
  else log "small" end
  ::done::
  return -pi * self.r ^ 2 ^ scale .. "a" .. [[
b]], ...
end

for i = 1, #t, 2 do t[i], x = {1, k = 2; [3] = f(),}, a or b and 1 - 2 - 3 < 4 end
for k, v in pairs(t) do v:show(k).done = (f)() end
repeat local function g() while true do break end end until 1 | 2 ~ 3 & 4 << 5 == nil
