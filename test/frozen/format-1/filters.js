export const own = (value, [arg], data) => `${value}${arg}${data.title}`;
