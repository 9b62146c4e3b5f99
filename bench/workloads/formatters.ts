import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const hex = (number: number): string => '0x' + number.toString(16).toUpperCase();

// No peer has Lina's formatters, so this runs only beside hand-written code.
export default workload({
  dialects: ['lina'],
  hasPeers: false,
  data: dataSets(({ word, below, list }) => ({
    enums: list(10, () => ({
      title: word(),
      members: list(3 + below(8), () => ({ name: word(), value: below(70000) })),
    })),
  })),
  template: () =>
    '{{#enums}}enum {{title}} {\n{{#members:indent=1:l-s=,NEWLINE}}{{title}}_{{name:uc:w=10}} = {{value:hex}}{{/members}}\n};\n{{/enums}}',
  byPiece(data) {
    let out = '';
    for (let i = 0; i < data.enums.length; i++) {
      const { title, members } = data.enums[i];
      out += 'enum ';
      out += title;
      out += ' {\n';
      for (let j = 0; j < members.length; j++) {
        out += '\t';
        out += title;
        out += '_';
        out += members[j].name.toUpperCase().padEnd(10);
        out += ' = ';
        out += hex(members[j].value);
        if (j < members.length - 1) out += ',\n';
      }
      out += '\n};\n';
    }
    return out;
  },
  byRun(data) {
    let out = '';
    for (let i = 0; i < data.enums.length; i++) {
      const { title, members } = data.enums[i];
      out += 'enum ' + title + ' {\n';
      for (let j = 0; j < members.length; j++) {
        const { name, value } = members[j];
        out +=
          '\t' +
          title +
          '_' +
          name.toUpperCase().padEnd(10) +
          ' = ' +
          hex(value) +
          (j < members.length - 1 ? ',\n' : '');
      }
      out += '\n};\n';
    }
    return out;
  },
});
