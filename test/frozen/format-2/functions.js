export const own = (value, [arg]) => `${value}${arg}`;
