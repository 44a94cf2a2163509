export const SAMPLE = `# Every setting, none at its default. Café.
output_dir = "shots/debug"
buffer_capacity = 20
format = "jpeg"
jpeg_quality = "medium"
auto_save = false
png_compression = "small"
max_files = 500
enabled = false

[keys.combat]
buffer_capacity = 50
format = "png"
enabled = true

[keys."ボス"]
jpeg_quality = 85

[burn_in]
enabled = true
font_path = "fonts/mono.ttf"
show_frame = false
show_key = true
show_description = true
position = "lower-left"
padding = 8
font_size = 24.5
`;

export const EXPECTED = {
  outputDir: 'shots/debug',
  bufferCapacity: 20,
  format: 'jpeg',
  jpegQuality: 'medium',
  autoSave: false,
  pngCompression: 'small',
  maxFiles: 500,
  enabled: false,
  keys: { combat: { bufferCapacity: 50, format: 'png', enabled: true }, ボス: { jpegQuality: 85 } },
  burnIn: {
    enabled: true,
    fontPath: 'fonts/mono.ttf',
    showFrame: false,
    showKey: true,
    showDescription: true,
    position: 'lower-left',
    padding: 8,
    fontSize: 24.5,
  },
};
